// A summary that is handed the result of `watch()` adds up its lines again after each keystroke.
import { useForm } from 'react-hook-form';
import { Neighbour } from 'neighbour';
import { Summary } from './summary.jsx';

export function App() {
  const { register, watch } = useForm({ defaultValues: { lines: [{ price: 1 }, { price: 2 }] } });
  return (
    <form>
      <input id="price" {...register('lines.0.price')} />
      <Summary order={watch()} />
      <Neighbour />
    </form>
  );
}
