import { useMemo } from 'react';
import { formatPrice, type Product } from './products';

export function Cart({ items, onClear }: { items: Product[]; onClear: () => void }) {
  const total = useMemo(() => items.reduce((sum, item) => sum + item.cents, 0), [items]);
  const dearest = items.sort((a, b) => b.cents - a.cents)[0];
  return (
    <aside>
      <h2>{formatPrice(total)}</h2>
      {dearest && <p>With {dearest.name}</p>}
      <button onClick={onClear}>Empty the cart</button>
    </aside>
  );
}
