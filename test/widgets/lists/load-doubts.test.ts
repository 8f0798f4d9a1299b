import { Browser } from 'damask-ui';
import { expect, test } from 'vitest';

const load = (text, options = {}) => new Browser().loadTable(new Blob([text]), options);

test.each([
  'Genres\nAction|Comedy\nDrama|Romance\nHorror|Thriller\n',
  'Emails\na@x.com;b@x.com\nc@x.com;d@x.com\ne@x.com;f@x.com\n',
  'Tags\nred,blue\ngreen,pink\ngrey,teal\n',
])('one word above rows that are all alike is not dropped as a title: %j', async (text) => {
  await expect(load(text)).rejects.toThrow(/header option to 2.*delimiter option to false/);
  expect(await load(text, { delimiter: false })).toMatchObject({ header: 1, rows: 3 });
  expect(await load(text, { header: 2 })).toMatchObject({ header: 2, rows: 2 });
});

test('apostrophes that happen to open and close do not join whole rows', async () => {
  const text = "id,song\n1,'Til Tuesday, live\n2,Help\n3,Keep on Rockin'\n4,Yesterday\n";
  expect(await load(text)).toMatchObject({ header: 1, rows: 4 });
});
