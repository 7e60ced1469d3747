// Both the server's page and the client's hall use this component.
export function Price({ cents }) {
  return <b>€{(cents / 100).toFixed(2)}</b>;
}
