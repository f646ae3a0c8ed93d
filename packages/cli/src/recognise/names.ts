const WORD = '(?:[a-z]|[A-Z]+|[A-Z]?[a-z]{2,}(?:[A-Z][a-z]{2,})*(?:I[Dd]s?|UUID)?)\\d{0,3}';
const NAME = new RegExp(`^${WORD}(?:_${WORD})*$`);

/** Whether `text` is written as people name things: `usr`, `sk_live`, `apiKey`, `ORDER`, `v2`. */
export function isName(text: string): boolean {
  return NAME.test(text);
}
