// Always the same object, with the same array in it.
export class Cart {
  private items: string[] = [];
  private listeners = new Set<() => void>();

  count = () => this.items.length;

  describe() {
    return this.items.join(', ') || 'nothing';
  }

  add = (name: string) => {
    this.items.push(name);
    for (const listener of this.listeners) listener();
  };

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };
}
