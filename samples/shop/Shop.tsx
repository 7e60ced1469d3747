import { Cart } from './Cart';
import { Catalog } from './Catalog';
import type { Product } from './products';
import { useCart } from './useCart';

export function Shop({ products }: { products: Product[] }) {
  const { items, add, clear } = useCart();
  return (
    <main>
      <Catalog products={products} onAdd={add} />
      <Cart items={items} onClear={clear} />
      <footer>Prices of {new Date().toLocaleDateString()}</footer>
    </main>
  );
}
