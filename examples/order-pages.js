// The pages of order-server.js. `html` escapes all that is put into it, so what a user typed stays text.
import { html } from 'hono/html';

const page = (title, body) =>
  html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <style>
        body {
          font-family: system-ui;
          max-width: 28rem;
          margin: 2rem auto;
        }
        label {
          display: grid;
          justify-items: start;
          margin-top: 1rem;
        }
        [role='alert'] {
          color: #b00020;
        }
      </style>
      <h1>${title}</h1>
      ${body}
    </html>`;

/** The form, filled in with what was `sent`, and with each mistake under its field. */
export function formPage({ flavours, sent = {}, mistakes = [], language = 'en' }) {
  const field = (label, name, control) => {
    const own = mistakes.filter(({ path }) => `${path.join('.')}.`.startsWith(`${name}.`));
    return html`<label>${label} ${control}</label>
      <div id="${name}-mistakes" role="alert" lang="${language}">
        ${own.map(({ text }) => html`<div>${text}</div>`)}
      </div>`;
  };
  const input = (label, name, type, state = html`value="${sent[name]}"`) =>
    field(label, name, html`<input name="${name}" type="${type}" aria-describedby="${name}-mistakes" ${state} />`);
  const chosen = [sent.flavours].flat();
  const options = flavours.map((one) => html`<option ${chosen.includes(one) ? 'selected' : ''}>${one}</option>`);

  const fields = [
    input('Name', 'customer.name', 'text'),
    input('Email', 'customer.email', 'email'),
    input('Cakes', 'cakes', 'text'),
    field(
      'Flavours',
      'flavours',
      html`<select name="flavours" multiple>
        ${options}
      </select>`,
    ),
    input('Pick up at', 'pickUpAt', 'datetime-local'),
    input('Gift wrap', 'giftWrap', 'checkbox', sent.giftWrap ? 'checked' : ''),
    // No page can fill in a file input.
    input(sent.picture?.name ? 'Picture (choose it again)' : 'Picture', 'picture', 'file', ''),
  ];
  return page(
    'Sign up and order',
    html`<form method="post" action="/orders" enctype="multipart/form-data" novalidate>
      ${fields}
      <p><button>Order</button></p>
    </form>`,
  );
}

export function thanksPage({ customer, cakes, flavours, pickUpAt, giftWrap, picture }) {
  return page(
    `Thank you, ${customer.name}`,
    html`<ul>
      <li>Cakes: ${cakes}</li>
      <li>Flavours: ${flavours.join(', ')}</li>
      <li>Pick up at: ${pickUpAt.replace('T', ' ')}</li>
      <li>Gift wrap: ${giftWrap ? 'yes' : 'no'}</li>
      <li>Picture: ${picture ? `${picture.name}, ${picture.size} bytes` : 'none'}</li>
    </ul>`,
  );
}
