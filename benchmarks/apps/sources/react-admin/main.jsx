import {
  Admin,
  BooleanField,
  BooleanInput,
  DataTable,
  DateField,
  DateInput,
  Edit,
  EditButton,
  EmailField,
  List,
  NumberInput,
  required,
  Resource,
  SearchInput,
  SelectInput,
  SimpleForm,
  TextInput,
} from 'react-admin';
import { createRoot } from 'react-dom/client';
import { ADDRESS_FIELDS, STATUSES } from '../records.js';
import { dataProvider } from './data-provider.js';

const FILTERS = [
  <SearchInput key="q" source="q" alwaysOn />,
  <BooleanInput key="archived" source="archived" />,
  <SelectInput key="status" source="status" choices={STATUSES} />,
  <TextInput key="city" source="city" />,
];

function OrderList() {
  return (
    <List
      filters={FILTERS}
      filterDefaultValues={{ archived: false }}
      sort={{ field: 'reference', order: 'ASC' }}
      perPage={50}
    >
      <DataTable>
        <DataTable.Col source="reference" />
        <DataTable.Col source="customer" />
        <DataTable.Col source="email" field={EmailField} />
        <DataTable.Col source="status" />
        <DataTable.NumberCol source="total" />
        <DataTable.Col source="placed" field={DateField} />
        <DataTable.Col source="gift" field={BooleanField} />
        <DataTable.Col>
          <EditButton />
        </DataTable.Col>
      </DataTable>
    </List>
  );
}

function OrderEdit() {
  return (
    <Edit>
      <SimpleForm>
        <TextInput source="reference" validate={required()} />
        <TextInput source="customer" validate={required()} />
        <TextInput source="email" type="email" />
        <SelectInput source="status" choices={STATUSES} />
        <NumberInput source="total" />
        <DateInput source="placed" />
        <BooleanInput source="gift" />
        {ADDRESS_FIELDS.map((field) => (
          <TextInput key={field} source={field} />
        ))}
      </SimpleForm>
    </Edit>
  );
}

createRoot(document.getElementById('root')).render(
  <Admin dataProvider={dataProvider} disableTelemetry>
    <Resource name="orders" list={OrderList} edit={OrderEdit} />
  </Admin>,
);
