// What a hook in another file picks from the form (values, errors, dirty fields) stays current.
import { Neighbour } from 'neighbour';
import { useProfileForm } from './use-profile-form.js';

export function App() {
  const { register, errors, values, dirty } = useProfileForm();
  return (
    <form>
      <input id="tag-0" {...register('tags.0', { minLength: 2 })} />
      <input id="tag-1" {...register('tags.1', { minLength: 2 })} />
      <p id="tags">{values.tags.join('+')}</p>
      <p id="errors">{errors.tags?.filter(Boolean).length}</p>
      <p id="dirty">{Object.keys(dirty).join()}</p>
      <Neighbour />
    </form>
  );
}
