const lines =
  (text: string): (() => string) =>
  () =>
    `${text.replaceAll(" / ", "\n")}\n`;

/**
 * The examples in the menu. Their titles are in `www/i18n/page-en.ts`, and `tests/node/examples.test.mjs` checks that
 * each shows what its title says.
 */
export const EXAMPLES = {
  blank: lines("0 0 0 10 10 0 / 0"),
  blankLuogu: lines("0 0 0 0"),
  tour: lines(
    "3 8 10 10 6 1 / 6 4 2 / 5 / 2 1 2 / 2 2 3 / 0 / 0 / 0 / 0 / 0 / 0 / 2 7 8 / " +
      "1 2 9 / 1 3 8 / 2 4 5 / 3 5 4 / 4 5 9 / 4 6 12 / 5 6 8 / 5 7 7 / 6 8 5 / 7 8 9",
  ),
  statement: lines("2 2 1 10 10 1 / 5 5 / 3 / 1 1 / 2 1 2 / 1 2 4"),
  relay: lines("1 5 5 6 6 0 / 6 / 1 1 / 0 / 0 / 0 / 0 / 1 5 / 1 2 4 / 2 3 5 / 3 4 3 / 4 5 4 / 1 5 11"),
  storage: lines(
    "2 6 7 5 5 0 / 4 4 / 1 1 / 1 2 / 0 / 0 / 0 / 0 / 2 5 6 / 1 3 4 / 2 3 4 / 3 5 4 / 3 6 5 / 2 4 7 / 4 6 6 / 5 6 6",
  ),
  // This is the tutorial's example.
  undo: lines("2 5 5 6 5 1 / 7 3 / 2 / 1 1 / 1 1 / 1 2 / 0 / 0 / 2 4 5 / 1 2 4 / 1 4 14 / 2 4 8 / 2 5 11 / 3 4 8"),
  impossible: lines(
    "3 6 7 9 4 0 / 4 3 4 / 2 1 2 / 1 3 / 0 / 0 / 0 / 0 / 2 5 6 / 1 2 6 / 1 3 5 / 2 4 5 / 3 4 6 / 3 5 7 / 4 6 4 / 5 6 5",
  ),
  luogu: lines(
    "2 6 1 6 / 4 3 5 / 6 4 7 2 5 5 / 4 3 4 2 4 4 / 1 1 0 / 1 2 0 / 0 0 / 1 3 0 / 0 1 / 0 1 / 1 3 4 / 2 3 5 / 3 5 4 / 3 6 5 / 5 6 6 / 4 6 8",
  ),
};

export type ExampleName = keyof typeof EXAMPLES;
