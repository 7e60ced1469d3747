/** Without what says nothing of the types: an empty rest parameter, the name by which React is imported, and the layout. */
export const bareDeclarations = (text) =>
  text
    .replaceAll(/(, )?\.\.\.args: \[\]|import \* as React\$ .*/g, '')
    .replaceAll('React$', 'import("react")')
    .replaceAll('"', "'")
    .replaceAll(/\s/g, '')
    .replaceAll(',}', '}')
    .split(';');
