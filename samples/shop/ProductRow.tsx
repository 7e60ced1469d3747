import { formatPrice, type Product } from './products';

interface Props {
  product: Product;
  isOpen: boolean;
  onOpen: () => void;
  onAdd: () => void;
}

export function ProductRow({ product, isOpen, onOpen, onAdd }: Props) {
  return (
    <article>
      <button onClick={onOpen}>{product.name}</button>
      {isOpen && <button onClick={onAdd}>Add for {formatPrice(product.cents)}</button>}
    </article>
  );
}
