import type { Allocation, Inventory, Place } from '@mortise/inventory';
import { stockReferenceOf, type Sale } from '@mortise/sale';
import { Fact, Select, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';

/** The places of stock, and what each has set aside for a sale. */
export interface SalePlaces {
  readonly places: readonly Place[];
  readonly allocations: readonly Allocation[];
}

/** Both lists are empty in a shop with one place. */
export async function placesFor(inventory: Inventory, sale: Sale): Promise<SalePlaces> {
  const places = (await inventory.places?.()) ?? [];
  if (places.length < 2) return { places: [], allocations: [] };
  const isOpen = ['unshipped', 'partly-shipped'].includes(sale.deliveryStatus);
  const allocations = isOpen ? await inventory.allocationsOf?.(stockReferenceOf(sale)) : [];
  return { places, allocations: allocations ?? [] };
}

/** Where a sale's goods are to be taken from. */
export function AllocationsPanel(
  { sale, allocations }: SalePlaces & { readonly sale: Sale },
  { t }: View,
): VNode | null {
  if (allocations.length === 0) return null;
  const goods = sale.lines.flatMap((line) => [
    { variantId: line.variantId, name: [line.name, line.variantName].filter(Boolean).join(' · ') },
    ...(line.parts ?? []),
  ]);
  const text = ({ variantId, quantity }: Allocation): string =>
    `${quantity} × ${goods.find((one) => one.variantId === variantId)?.name ?? variantId}`;
  const places = new Map(allocations.map(({ place }) => [place.id, place.name]));
  return (
    <section class="panel">
      <h2>{t('Set aside in')}</h2>
      <dl>
        {[...places].map(([id, name]) => (
          <Fact label={name}>
            {allocations
              .filter(({ place }) => place.id === id)
              .map(text)
              .join(', ')}
          </Fact>
        ))}
      </dl>
    </section>
  );
}

interface PlaceFieldProps {
  readonly name: string;
  readonly label: string;
  /** The words for naming no place. */
  readonly usual: string;
  readonly places: readonly Place[];
}

/** The choice of a place, if there is one to make. */
export function PlaceField({ name, label, usual, places }: PlaceFieldProps): VNode | null {
  const options = places.map((place) => [place.id, place.name] as const);
  return places.length > 0 ? (
    <Select name={name} label={label} options={[['', usual], ...options]} />
  ) : null;
}
