import { foldHeader, withoutUnit } from './headers.js';

/**
 * What merchants call their columns, with the surest words first. The lists are model-written, for
 * English, German, French, Spanish, Italian, Portuguese, Dutch, Polish, Czech, the Nordic languages,
 * Turkish, Russian, Japanese, Chinese and Korean.
 */
const words = {
  name: `Name, Product name, Title, Product title, Item name, Bezeichnung, Nom, Nombre, Product, Item,
    Artikel, Item title, Article name, Produktname, Artikelname, Artikelbezeichnung, Produktbezeichnung,
    Titel, Produkt, Nom du produit, Désignation, Libellé, Titre, Produit, Nombre del producto, Título,
    Producto, Artículo, Nome, Nome prodotto, Nome do produto, Prodotto, Produto, Naam, Productnaam,
    Nazwa, Nazwa produktu, Název, Namn, Navn, Nimi, İsim, Ürün adı, Наименование, Название, Имя, Товар,
    商品名, 名前, 品名, 名称, 商品名称, 名稱, 상품명, 이름, Article`,
  sku: `SKU, Variant SKU, Product code, Item number, Article number, Artikelnummer, Product SKU,
    SKU code, Item code, Item no, Stock code, Part number, Part no, Product number, Art.-Nr.,
    Artikel-Nr., Produktnummer, UGS, Référence, Réf, Code article, Referencia, Código, Codice,
    Codice articolo, COD, Artikelcode, Kod, Kod produktu, Katalogové číslo, Varenummer, Tuotekoodi,
    Stok kodu, Ürün kodu, Артикул, Код, 商品コード, 品番, 货号, 貨號, 상품코드, Code`,
  price: `Price, Unit price, Regular price, Variant Price, Preis, Prix, Precio, Regulärer Preis,
    Normaler Preis, Tarif régulier, Prix de base, Precio normal, Prezzo di listino, Reguliere prijs,
    Ordinarie pris, Normalpris, Базовая цена, 標準価格, 常规售价, Selling price, Retail price, Sell price,
    Sales price, Product price, Item price, Price each, Verkaufspreis, VK, VK-Preis, Einzelpreis,
    Stückpreis, Prix de vente, Prix unitaire, Prix TTC, Tarif, Precio de venta, Precio unitario, PVP,
    Prezzo, Prezzo di vendita, Preço, Preço de venda, Prijs, Verkoopprijs, Cena, Pris, Hinta, Fiyat,
    Цена, Розничная цена, 価格, 販売価格, 単価, 价格, 售价, 單價, 單价, 单价, 價格, 가격, 판매가, List price`,
  salePrice: `Sale price, Special price, Offer price, Discounted price, Angebotspreis, Sonderpreis,
    Aktionspreis, Tarif promo, Prix promo, Prix soldé, Precio rebajado, Precio de oferta,
    Prezzo in offerta, Prezzo scontato, Preço promocional, Actieprijs, Cena promocyjna, Reapris,
    Tilbudspris, Акционная цена, セール価格, 促销价格`,
  quantity: `Stock, Quantity, Qty, On hand, Inventory, Stock quantity, Inventory quantity,
    Variant Inventory Qty, Bestand, Stock qty, Stock level, Stock count, Stock on hand, Current stock,
    Qty on hand, Quantity on hand, On hand qty, Qty in stock, Quantity in stock, Units in stock,
    Inventory qty, Inventory count, Available quantity, Available qty, Quantity available,
    Qty available, Available stock, QOH, Lagerbestand, Lagermenge, Lager, Menge, Anzahl, Stückzahl,
    Quantité, Quantité en stock, Qté, Inventario, Existencias, Cantidad, Unidades, Magazzino, Giacenza,
    Quantità, Estoque, Quantidade, Voorraad, Aantal, Stan magazynowy, Ilość, Sklad, Množství,
    Lagersaldo, Antal, Antall, Varasto, Stok, Adet, Остаток, Запасы, Количество, 在庫, 在庫数, 数量, 库存,
    庫存, 재고, 수량, In stock, Available, Auf Lager, En stock, Disponible`,
  inStock: `In stock, Stock status, Availability, Available, Auf Lager, Vorrätig, Lieferbar, En stock,
    Disponible, Op voorraad`,
  published: 'Published, Status, Active, Visible, Veröffentlicht, Aktiv, Publié, Actif, Publicado',
  description: `Description, Beschreibung, Product description, Long description, Produktbeschreibung,
    Artikelbeschreibung, Descripción, Descrizione, Descrição, Beschrijving, Omschrijving, Opis, Popis,
    Beskrivning, Beskrivelse, Kuvaus, Açıklama, Описание, 説明, 商品説明, 描述, 설명`,
  categories: `Category, Categories, Kategorie, Product category, Kategorien, Warengruppe, Catégorie,
    Catégories, Categoría, Categorías, Categorieën, Kategoria, Kategori, Kategorier, Категория,
    Категории, カテゴリー, カテゴリ, 分类, 카테고리`,
  currency: `Currency, Currency code, Price currency, Währung, Devise, Monnaie, Moneda, Divisa, Valuta,
    Moeda, Waluta, Měna, Valuutta, Para birimi, Валюта, 通貨, 货币, 币种, 貨幣, 통화`,
  type: 'Type, Product type',
  tags: 'Tags, Schlagwörter, Étiquettes, Etiquetas',
  vendor: `Brand, Vendor, Manufacturer, Marke, Hersteller, Marque, Marca, Merk, Marka, Producent, Бренд,
    Производитель, ブランド, 品牌, 브랜드`,
  barcode: `Barcode, EAN, GTIN, UPC, EAN13, EAN code, ISBN, Code-barres, Código de barras,
    Codice a barre, Штрихкод, JAN code, JANコード, 条码`,
  weight: `Weight, Grams, Weight g, Weight kg, Gewicht, Poids, Peso, Waga, Vikt, Vægt, Vekt, Paino,
    Ağırlık, Вес, 重量`,
  image: `Image, Image URL, Images, Image link, Photo, Picture, Bild, Bilder, Bild-URL, Imagen,
    Immagine, Imagem, Afbeelding, Zdjęcie, Изображение, 画像`,
};

/** A column that people have an everyday word for. */
export type EverydayKey = keyof typeof words;

const ranks = new Map(
  Object.entries(words).map(([key, list]) => {
    const ranked = list.split(',').map((word, rank) => [foldHeader(word), rank] as const);
    return [key, new Map(ranked.reverse())];
  }),
);

/** For each key, how far down its list the header is. Infinity if it is not in the list. */
export function ranksOf(header: string): (key: string) => number {
  if (header.length > 100) return () => Infinity;
  const [whole, bare] = [foldHeader(header), foldHeader(withoutUnit(header))];
  // A header with something in brackets comes just after the same word without.
  return (key) => ranks.get(key)?.get(whole) ?? (ranks.get(key)?.get(bare) ?? Infinity) + 0.5;
}

const PRICE =
  /price|\bcost|preis|\bprix|\btarif\b|precio|prezz|\bpreco|prijs|pris\b|\bcena|hinta|fiyat|\b(rrp|msrp|uvp|pvp|vk|ek)\b|цен[аы]|価格|単価|价格|售价|價格/;
const STOCK =
  /stock|qty|quantit|inventor|on ?hand|\bavailable|\bunits\b|bestand|\blager|menge\b|anzahl|\bqte\b|existencia|cantidad|inventar|giacenz|estoque|voorraad|aantal|ilosc|magazyn|\bstok\b|остат|колич|запас|在庫|库存|庫存|数量/;
/** Settings about stock or prices, which are neither. */
const SETTING =
  /\b(low|min|minimum|max|maximum|notify|use config|increments?|decimal|date|type|labels?|policy|tracker|measure|threshold|out of stock qty|faible|geringe|bajo)\b|mindest/;

/** What a header looks like, by any word in it. */
export function resemblance(header: string): 'stock' | 'price' | undefined {
  const text = header
    .slice(0, 200)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/_/g, ' ')
    .toLowerCase();
  if (SETTING.test(text)) return undefined;
  const rankIn = ranksOf(header);
  if (PRICE.test(text) || rankIn('price') < Infinity) return 'price';
  return STOCK.test(text) || rankIn('quantity') < Infinity ? 'stock' : undefined;
}
