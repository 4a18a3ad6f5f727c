import type { Program } from '../program.js';
import type { Article, Listing } from './catalogue.js';
import type { Card, Question } from './questions.js';

/** The shop has too few units, and has said so properly. */
export class SoldOut extends Error {}

/** Where a shop is installed, and what it sells. */
export interface Premises {
  readonly folder: string;
  /** Of an empty database. */
  readonly url: string;
  /** The shop writes each confirmation mail as a file in here. */
  readonly mailFolder: string;
  readonly catalogue: readonly Listing[];
}

/** A product as its shop's API gives it. */
export interface Shown {
  readonly name: string;
  readonly description: string;
  readonly variants: readonly { sku: string; price: number; isInStock: boolean }[];
}

/** A running shop with the catalogue and the rules. It reports what it was answered, and the works check that. */
export interface Entrant {
  readonly name: string;
  /** What each confirmation mail must contain. */
  readonly mailHas: readonly string[];
  /** Starts the server afresh on this URL of its database, and waits until it answers. */
  restart(url: string, nodeFlags?: readonly string[]): Promise<Program>;
  lookUp(handle: string): Promise<Shown>;
  /** The first page of a list. */
  find(question: Question): Promise<Card[]>;
  /** Only a shop that renders its own HTML has these. */
  readonly pages?: {
    product(handle: string): Promise<string>;
    list(question: Question): Promise<string>;
  };
  /** Buys one of each as a new guest, and gives the total that was paid. It may throw `SoldOut`. */
  buy(articles: readonly Article[], onBusy?: () => void): Promise<number>;
  setStock(article: Article, units: number): Promise<void>;
  /** The units that the merchant's side shows as sold. */
  unitsSold(article: Article): Promise<number>;
}

/** Installs and stocks a shop. Another shop joins the benchmark with one of these. */
export type Opener = (premises: Premises) => Promise<Entrant>;
