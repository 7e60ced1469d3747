import { ORDERS } from '../records.js';

const matches = (order, { q = '', ...exact }) =>
  order.customer.toLowerCase().includes(q) && Object.entries(exact).every(([field, value]) => order[field] === value);

/** Like a server, it answers with new objects. */
export const dataProvider = {
  async getList(_, { filter, sort: { field, order }, pagination: { page, perPage } }) {
    const sign = order === 'ASC' ? 1 : -1;
    const found = ORDERS.filter((each) => matches(each, filter)).sort(
      (a, b) => sign * ((a[field] > b[field]) - (a[field] < b[field])),
    );
    return { data: structuredClone(found.slice((page - 1) * perPage, page * perPage)), total: found.length };
  },
  getOne: async (_, { id }) => ({ data: structuredClone(ORDERS.find((order) => order.id === id)) }),
};
