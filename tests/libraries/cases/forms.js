import { click, type } from '../../support/steps.js';

const FORM_BODY = `<form>
  <input {...register('name', { required: true })} />
  <p>{watch('name')}|{String(formState.isDirty)}|{formState.errors.name?.type}|{getValues('name')}|{JSON.stringify(watch())}</p>
  <a onClick={() => reset({ name: 'reset' })} /><Neighbour />
</form>`;
const FORM_PARTS = '{ register, watch, formState, getValues, reset }';
const FORM_OPTIONS = `{ mode: 'onChange', defaultValues: { name: '' } }`;
const FORM_STEPS = [type('input', 'Ada'), type('input', ''), click('a'), type('input', 'after')];
const NEIGHBOUR = `import { Neighbour } from 'neighbour';`;

export default {
  'react-hook-form, directly': {
    files: {
      app: `import { useForm } from 'react-hook-form'; export function App() { const ${FORM_PARTS} = useForm(${FORM_OPTIONS}); return ${FORM_BODY}; }`,
    },
    steps: FORM_STEPS,
  },
  'react-hook-form, through useFormContext': {
    files: {
      app: `import { FormProvider, useForm, useFormContext } from 'react-hook-form';
      function Fields() { const ${FORM_PARTS} = useFormContext(); return ${FORM_BODY}; }
      export function App() { const form = useForm(${FORM_OPTIONS}); return <FormProvider {...form}><Fields /></FormProvider>; }`,
    },
    steps: FORM_STEPS,
  },
  'react-hook-form, as a prop through another file': {
    files: {
      fields: `${NEIGHBOUR} function Fields({ form }) { const ${FORM_PARTS} = form; return ${FORM_BODY}; }
      export const Section = ({ form }) => <section><Fields form={form} /></section>;`,
      app: `import { useForm } from 'react-hook-form'; import { Section } from 'fields'; export function App() { return <Section form={useForm(${FORM_OPTIONS})} />; }`,
    },
    steps: FORM_STEPS,
  },
  'react-hook-form, through a hook of the app': {
    folder: 'form-hook',
    steps: [type('#tag-0', 'a'), type('#tag-1', 'b'), type('#tag-0', 'abc')],
  },
  'react-hook-form, with the watched values given to a child': {
    folder: 'form-summary',
    steps: [type('#price', '5'), type('#price', '7')],
  },
  'react-hook-form, with the state of a Controller given to children': {
    folder: 'form-controller',
    steps: [type('#nick', 'a'), type('#nick', 'abcde'), type('#nick', 'abc')],
  },
  'react-hook-form, in the style of shadcn/ui': {
    folder: 'form-shadcn',
    steps: [
      click('#send'),
      type('[name=nick]', 'a'),
      type('[name=nick]', 'abc'),
      type('[name=town]', 'b'),
      click('#send'),
      click('#reset'),
    ],
  },
  'react-hook-form, with a field array': {
    folder: 'form-lines',
    steps: [
      type('#price-0', '2'),
      click('#add'),
      type('#price-1', '200'),
      type('#price-1', '-1'),
      click('#swap'),
      click('#remove-0'),
      click('#reset'),
      type('#price-0', '7'),
    ],
  },
};
