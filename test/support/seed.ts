import fc from "fast-check";

fc.configureGlobal({ seed: 1602_06208 });
