import { expect, test } from "vitest";
import { visibleText } from "../../src/slack/visible-text.js";

const markup = (text) => ({ type: "mrkdwn", text });
const card = { type: "card", title: markup("Order"), subtitle: markup("Shelf 12"), body: markup("48213 units") };
const container = {
  type: "container",
  rich_text_title: { type: "rich_text", elements: [{ type: "text", text: "Order" }] },
  subtitle: markup("Shelf 12"),
  child_blocks: [{ type: "section", text: markup("48213 units") }],
};

test.each([
  ["a card", card],
  ["a card in a carousel", { type: "carousel", elements: [card] }],
  ["a container", container],
])("the title, subtitle and body of %s are read", (_, block) => {
  expect(visibleText({ text: "New order", blocks: [block] })).toBe("Order\n\nShelf 12\n\n48213 units");
});
