const Sum = ({ cart }) => <i>{cart.total()}</i>;

export const Total = ({ cart }) => (
  <u>
    <Sum cart={cart} />
  </u>
);
