// Labels, aria attributes and messages follow the errors, and reset clears them.
import { useForm } from 'react-hook-form';
import { Form, FormControl, FormField, FormItem, FormLabel, FormMessage } from './form.jsx';

export function App() {
  const form = useForm({ defaultValues: { nick: '', town: '' } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(() => {})}>
        {['nick', 'town'].map((name) => (
          <FormField
            key={name}
            control={form.control}
            name={name}
            rules={{ required: 'Needed', minLength: { value: 3, message: 'Short' } }}
            render={({ field }) => (
              <FormItem>
                <FormLabel>{name}</FormLabel>
                <FormControl>
                  <input {...field} />
                </FormControl>
                <FormMessage />
              </FormItem>
            )}
          />
        ))}
        <button id="send">Sent {form.formState.submitCount}</button>
        <button id="reset" type="button" disabled={!form.formState.isDirty} onClick={() => form.reset()} />
      </form>
    </Form>
  );
}
