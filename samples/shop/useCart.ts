import { useState } from 'react';
import type { Product } from './products';

export function useCart() {
  const [items, setItems] = useState<Product[]>([]);
  const add = (product: Product) => setItems((all) => [...all, product]);
  const clear = () => setItems([]);
  return { items, add, clear };
}
