// The pages of order-server.js. `html` escapes all that is put into it, so what a user typed stays text.
import { randomUUID } from 'node:crypto';
import { html } from 'hono/html';
import { isUuid } from 'typekit/formats';
import { FLAVOURS, MAX_PICTURE_BYTES } from './order-schema.js';
import { TEXTS } from './order-texts.js';

const page = (language, title, body) =>
  html`<!doctype html>
    <html lang="${language}">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <style>
        body {
          font: 1rem/1.4 system-ui;
          max-width: 28rem;
          margin: auto;
          padding: 1rem;
          overflow-wrap: anywhere;
        }
        form > *,
        dt {
          margin-top: 1rem;
        }
        fieldset {
          border: 0;
          margin-inline: 0;
          padding: 0;
        }
        legend,
        dd {
          margin: 0;
          padding: 0;
        }
        small {
          display: block;
        }
        dt {
          font-weight: bold;
        }
        input,
        button {
          box-sizing: border-box;
          font: inherit;
          min-height: 2.75rem;
          width: 100%;
        }
        label:has([type='checkbox']) {
          display: flex;
          align-items: center;
          gap: 0.5rem;
        }
        [type='checkbox'] {
          margin: 0;
          width: 1.5rem;
        }
        ::file-selector-button {
          font: inherit;
          min-height: 2.75rem;
        }
        [role='alert'] {
          color: #b00020;
        }
      </style>
      <h1>${title}</h1>
      ${body}
    </html>`;

/** The fields in their order on the page. */
const NAMES = [
  'customer.name',
  'customer.email',
  'cakes',
  'flavours',
  'pickUp.date',
  'pickUp.time',
  'giftWrap',
  'picture',
];

/** A mistake in `flavours[1]` belongs to `flavours`. One that has no field goes to the top, under `''`. */
const fieldOf = (path) => NAMES.find((name) => path === name || path.startsWith(`${name}[`)) ?? '';

/** The form, filled in with the FormData that was `sent`, and with the `mistakes` that `byField` has grouped. */
export function formPage(language, sent, mistakes) {
  const text = TEXTS[language];
  const sentencesOf = (name) =>
    Object.entries(mistakes)
      .filter(([path]) => fieldOf(path) === name)
      .flatMap(([path, sentences]) => sentences.map((sentence) => (path && !name ? `${path}: ${sentence}` : sentence)));
  const first = ['', ...NAMES].find((name) => sentencesOf(name).length > 0);

  const alert = (name) =>
    html`<div id="${name}-mistakes" role="alert">${sentencesOf(name).map((one) => html`<div>${one}</div>`)}</div>`;
  const control = (name, type, state) =>
    html`<input
      name="${name}"
      type="${type}"
      ${state}
      aria-describedby="${name}-mistakes"
      aria-invalid="${String(sentencesOf(name).length > 0)}"
      ${name === first && 'autofocus'}
    />`;
  const input = (label, name, type, extra) =>
    html`<div>
      <label>${label} ${control(name, type, html`value="${sent.get(name)}" ${extra}`)}</label>${alert(name)}
    </div>`;
  const box = (label, name, value) =>
    html`<label
      >${control(name, 'checkbox', html`value="${value}" ${sent.getAll(name).includes(value) && 'checked'}`)}
      ${label}</label
    >`;

  // No page can fill in a file input, so a hidden field remembers that there was a picture.
  const hadPicture = sent.has('hadPicture') || !!sent.get('picture')?.name;
  return page(
    language,
    text.title,
    html`<form method="post" action="/" enctype="multipart/form-data" novalidate>
        <div tabindex="-1" ${first === '' && 'autofocus'}>${alert('')}</div>
        <input type="hidden" name="token" value="${isUuid(sent.get('token')) ? sent.get('token') : randomUUID()}" />
        ${[
          input(text.name, 'customer.name', 'text', html`autocomplete="name"`),
          input(text.email, 'customer.email', 'email', html`autocomplete="email"`),
          input(text.cakes, 'cakes', 'text', html`inputmode="numeric"`),
        ]}
        <fieldset>
          <legend>${text.flavours}</legend>
          ${FLAVOURS.map((flavour) => box(text[flavour], 'flavours', flavour))} ${alert('flavours')}
        </fieldset>
        ${[input(text.date, 'pickUp.date', 'date'), input(text.time, 'pickUp.time', 'time')]}
        <div>${box(text.giftWrap, 'giftWrap', 'on')} ${alert('giftWrap')}</div>
        <div>
          <label
            >${text.picture}
            <small>${text.limit}</small> ${control('picture', 'file', html`accept="image/png,image/jpeg"`)}</label
          >
          ${alert('picture')}
          ${hadPicture && html`<strong>${text.again}</strong><input type="hidden" name="hadPicture" />`}
        </div>
        <button>${text.order}</button>
      </form>
      <script>
        // Back may load this page afresh. It keeps its token, or what was typed would be ordered a second time.
        document.forms[0].token.value = history.state ?? document.forms[0].token.value;
        history.replaceState(document.forms[0].token.value, '');

        // The server does not keep a huge body, and what was typed would be lost. One byte too many is refused as well.
        document.forms[0].addEventListener('formdata', ({ formData }) => {
          const file = formData.get('picture');
          if (file.name) formData.set('picture', file.slice(0, Number('${MAX_PICTURE_BYTES}') + 1), file.name);
        });
      </script>`,
  );
}

export function thanksPage(language, { customer, cakes, flavours, pickUp, giftWrap, picture }, isRepeat) {
  const text = TEXTS[language];
  const rows = {
    ...customer,
    cakes,
    flavours: flavours.map((flavour) => text[flavour]).join(', '),
    ...pickUp,
    giftWrap: giftWrap ? text.yes : text.no,
    picture: picture?.name ?? text.no,
  };
  const list = Object.entries(rows).map(
    ([key, value]) =>
      html`<dt>${text[key]}</dt>
        <dd>${value}</dd>`,
  );
  return page(
    language,
    text.thanks,
    html`${isRepeat && html`<p role="alert">${text.stands}</p>`}
      <dl>${list}</dl>
      <a href="/">${text.newOrder}</a>`,
  );
}

export function noOrderPage(language) {
  const text = TEXTS[language];
  return page(language, text.noOrder, html`<a href="/">${text.newOrder}</a>`);
}
