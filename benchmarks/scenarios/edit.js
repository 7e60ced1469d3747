/** Applies pairs of old and new text to a scenario's source. */
export const edited = (source, edits) =>
  edits.reduce((text, [from, to]) => {
    const result = text.replace(from, to);
    if (result === text) throw new Error(`The scenario no longer holds ${from}.`);
    return result;
  }, source);
