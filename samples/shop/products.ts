export interface Product {
  id: string;
  name: string;
  cents: number;
}

export const formatPrice = (cents: number) => `$${(cents / 100).toFixed(2)}`;
