import { seedIds } from '@ids/core/testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { openDatabase } from './database.js';
import { createApp } from './routes.js';

vi.stubEnv('ID_SECRET', 'a secret for tests, and for nothing else');
vi.useFakeTimers({ now: new Date('2027-01-01'), toFake: ['Date'] });
beforeEach(() => seedIds(42));

const app = createApp(await openDatabase());

async function post(path: string, body: object) {
  const headers = { 'content-type': 'application/json' };
  return (await app.request(path, { method: 'POST', headers, body: JSON.stringify(body) })).json();
}

it('bills an order, and logs it', async () => {
  const customer = await post('/customers', { name: 'Ada' });
  const { invoice } = await post(`/customers/${customer.id}/orders`, { item: 'tea', cents: 450 });
  const found = await app.request(`/objects/${invoice.id}`);
  expect(await found.json()).toMatchInlineSnapshot(`
    {
      "history": [
        {
          "action": "issued",
          "createdAt": "2027-01-01T00:00:00.000Z",
          "id": "event_01mb78qn00e00bs0k8jdbct8ep",
          "subject": "invoice_8c5bk5ekknc3k9ehm5qch9e0rwar",
        },
      ],
      "kind": "invoice",
      "object": {
        "cents": 450,
        "createdAt": "2027-01-01T00:00:00.000Z",
        "id": "invoice_8c5bk5ekknc3k9ehm5qch9e0rwar",
        "orderId": "order_01mb78qn00e00bs0k5tynxs28h",
      },
    }
  `);
});
