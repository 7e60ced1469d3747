// Adding, typing, swapping and removing lines update the fields and both totals.
import { useFieldArray, useForm } from 'react-hook-form';
import { Neighbour } from 'neighbour';
import { Line, Total, WatchedTotal } from './parts.jsx';

export function App() {
  const {
    control,
    register,
    watch,
    handleSubmit,
    reset,
    formState: { errors },
  } = useForm({ mode: 'onChange', defaultValues: { lines: [{ price: 1 }] } });
  const { fields, append, remove, swap } = useFieldArray({ control, name: 'lines' });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      {fields.map((field, index) => (
        <Line
          key={field.id}
          index={index}
          register={register}
          error={errors.lines?.[index]}
          onRemove={() => remove(index)}
        />
      ))}
      <Total lines={watch('lines')} />
      <WatchedTotal control={control} />
      <button id="add" type="button" onClick={() => append({ price: 5 })} />
      <button id="swap" type="button" onClick={() => swap(0, 1)} />
      <button id="reset" type="button" onClick={() => reset()} />
      <Neighbour />
    </form>
  );
}
