// Words that head columns far more often than they fill them, and words that stand in for a missing value.

const LABELS = new Set(
  (
    'id name surname title label description type kind category status code key value date time year month day ' +
    'age price cost amount total count number quantity qty size weight height width length city town country ' +
    'region address street zip phone email url note notes comment item product customer user score unit ' +
    'first last min max mean average sum start end from to actual budget target ' +
    'vorname nachname datum preis menge anzahl betrag ort stadt land adresse alter nummer bezeichnung ' +
    'nom prénom ville pays prix montant quantité âge nombre apellido fecha ciudad país precio cantidad edad ' +
    'nome cognome città prezzo cidade preço idade naam plaats prijs namn navn nazwa imię miasto cena název jméno ' +
    'имя фамилия название город страна дата цена сумма количество возраст адрес όνομα πόλη τιμή ' +
    'الاسم المدينة التاريخ السعر العمر שם עיר תאריך מחיר नाम शहर ' +
    '名前 氏名 住所 日付 価格 年齢 姓名 名称 城市 日期 价格 年龄 数量 地址 이름 도시 날짜 가격 나이 주소'
  ).split(' '),
);

const PLACEHOLDER =
  /^(?:[-–—?.*x]+|#?n\/?a|n\.[ad]\.|nan|nil|null|none|unknown|missing|pending|absent|tb[acd]|not \w+|no data|\\n|unbekannt|k\. ?a\.|inconnue?|desconocid[oa]|неизвестно|нет|不明|未知)$/i;

/** Whether a short text holds a word that is usual in labels, such as `Unit price` or `first_name`. */
export function hasLabelWord(text: string): boolean {
  if (text.length > 40) return false;
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.length <= 3 && words.some((word) => LABELS.has(word));
}

/** Whether trimmed text says that there is no value, such as `n/a` or `unknown`. */
export function isPlaceholder(text: string): boolean {
  return text.length > 1 ? PLACEHOLDER.test(text) : /[-–—?.*]/.test(text);
}
