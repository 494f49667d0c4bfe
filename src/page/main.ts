import { openPuzzle, openWorksheet } from "./puzzle-page.js";

const query = new URLSearchParams(location.search);
if (query.has("puzzle") && !query.has("n")) openPuzzle(query);
else if (query.has("worksheet") && !query.has("n")) openWorksheet(query);
else import("./answer-page.js");
