import { useState } from 'react';
import { ProductRow } from './ProductRow';
import type { Product } from './products';

interface Props {
  products: Product[];
  onAdd: (product: Product) => void;
}

export function Catalog({ products, onAdd }: Props) {
  const [query, setQuery] = useState('');
  const [openId, setOpenId] = useState<string>();
  const found = products.filter((p) => p.name.includes(query));
  return (
    <section>
      <input onChange={(e) => setQuery(e.target.value)} />
      {found.map((product) => (
        <ProductRow
          key={product.id}
          product={product}
          isOpen={product.id === openId}
          onOpen={() => setOpenId(product.id)}
          onAdd={() => onAdd(product)}
        />
      ))}
    </section>
  );
}
