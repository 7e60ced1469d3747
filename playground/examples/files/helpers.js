// The same text gives the same tags, so a call can be cached.
export function tagsOf(text) {
  return text.split(/[ ,]+/).filter((word) => word[0] === '#');
}

// This reads the clock. Give it a fixed date, and App caches it.
export function stamp() {
  return new Date();
}
