// Components that a Controller's render function hands `field` and `formState.errors` stay current.
import { Controller, useForm } from 'react-hook-form';
import { ErrorList, TextField } from './parts.jsx';

export function App() {
  const { control } = useForm({ mode: 'onChange', defaultValues: { nick: '' } });
  return (
    <Controller
      control={control}
      name="nick"
      rules={{ minLength: 3, maxLength: 4 }}
      render={({ field, fieldState, formState }) => (
        <>
          <TextField field={field} state={fieldState} />
          <ErrorList errors={formState.errors} />
        </>
      )}
    />
  );
}
