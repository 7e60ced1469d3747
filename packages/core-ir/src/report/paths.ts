/** The way from one file to another, which is the same on every machine: `../time/age.js`. */
export function relativePath(from: string, to: string): string {
  const folders = from.split(/[\\/]/).slice(0, -1);
  const steps = to.split(/[\\/]/);
  let shared = 0;
  while (shared < folders.length && folders[shared] === steps[shared]) shared++;
  return ('../'.repeat(folders.length - shared) || './') + steps.slice(shared).join('/');
}
