import '@wordpress/components/build-style/style.css';
import '@wordpress/dataviews/build-style/style.css';
import { DataForm, DataViews, filterSortAndPaginate } from 'dataviews';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { ADDRESS_FIELDS, ORDERS, STATUSES } from '../records.js';

const FIELDS = [
  { id: 'reference', label: 'Reference', type: 'text' },
  { id: 'customer', label: 'Customer', type: 'text', enableGlobalSearch: true },
  { id: 'email', label: 'Email', type: 'email' },
  { id: 'city', label: 'City', type: 'text' },
  { id: 'status', label: 'Status', type: 'text', elements: STATUSES.map((value) => ({ value, label: value })) },
  { id: 'total', label: 'Total', type: 'integer' },
  { id: 'gift', label: 'Gift', type: 'boolean' },
];
const FORM_FIELDS = [...FIELDS, ...ADDRESS_FIELDS.map((id) => ({ id, label: id.replace('_', ' '), type: 'text' }))];
const FORM = { fields: FORM_FIELDS.map(({ id }) => id) };

const FIRST_VIEW = {
  type: 'table',
  search: '',
  page: 1,
  perPage: 50,
  titleField: 'reference',
  fields: FIELDS.slice(1).map(({ id }) => id),
};

function OrderList() {
  const [orders, setOrders] = useState(ORDERS);
  const [view, setView] = useState(FIRST_VIEW);
  const { data, paginationInfo } = filterSortAndPaginate(orders, view, FIELDS);
  const ship = (chosen) =>
    setOrders(orders.map((order) => (chosen.includes(order) ? { ...order, status: 'shipped' } : order)));
  const remove = (chosen) => setOrders(orders.filter((order) => !chosen.includes(order)));
  const actions = [
    { id: 'ship', label: 'Ship', supportsBulk: true, callback: ship },
    { id: 'remove', label: 'Remove', supportsBulk: true, callback: remove },
  ];
  return (
    <DataViews
      data={data}
      paginationInfo={paginationInfo}
      fields={FIELDS}
      view={view}
      onChangeView={setView}
      actions={actions}
      defaultLayouts={{ table: {} }}
    />
  );
}

function OrderEdit() {
  const [order, setOrder] = useState(ORDERS[1]);
  return (
    <DataForm
      data={order}
      fields={FORM_FIELDS}
      form={FORM}
      onChange={(edits) => setOrder((before) => ({ ...before, ...edits }))}
    />
  );
}

createRoot(document.getElementById('root')).render(location.hash === '#edit' ? <OrderEdit /> : <OrderList />);
