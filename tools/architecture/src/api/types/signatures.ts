import ts from 'typescript';
import { added, broken, isBreak, type Change } from './change.js';
import { compareTypeParameters, opposite, type Comparison, type Place } from './comparison.js';

interface Parameter {
  readonly name: string;
  readonly type: ts.Type;
  readonly isRequired: boolean;
  readonly isRest: boolean;
}

/** Every released overload needs one of today's that can stand for it. */
export function compareSignatures(
  comparison: Comparison,
  released: readonly ts.Signature[],
  today: readonly ts.Signature[],
  place: Place,
): Change[] {
  if (place.flow === 'supplied' && today.length > released.length)
    return [broken(place.path, 'has a new signature, which code that implements it lacks')];
  return released.flatMap((old) => {
    const attempts = today.map((now) => compareSignature(comparison, old, now, place));
    const best = attempts.find((changes) => !changes.some(isBreak)) ?? attempts[0];
    return best ?? [broken(place.path, 'can no longer be called')];
  });
}

/** Parameters travel against the function. The compiler does not hold methods to that, so we do. */
function compareSignature(
  comparison: Comparison,
  released: ts.Signature,
  today: ts.Signature,
  place: Place,
): Change[] {
  const { checker, compare } = comparison;
  const { path, flow } = place;
  const changes = compareTypeParameters(
    comparison,
    released.typeParameters ?? [],
    today.typeParameters ?? [],
    { path, flow },
  );
  const [before, after] = [parametersOf(checker, released), parametersOf(checker, today)];

  for (const [index, old] of place.requestsMayWiden ? [] : before.entries()) {
    const at = { path: `${path}(${old.name})`, flow: opposite(flow) };
    const now = after[index] ?? after.find(({ isRest }) => isRest);
    if (!now || (old.isRest && !now.isRest)) changes.push(broken(at.path, 'is gone'));
    else if (flow === 'received' && now.isRequired && !old.isRequired)
      changes.push(broken(at.path, 'is now required, which breaks a caller that leaves it out'));
    else {
      const item = now.isRest && !old.isRest ? now.type.getNumberIndexType() : undefined;
      changes.push(...compare(old.type, item ?? now.type, at));
    }
  }
  for (const { name, isRequired } of after.slice(before.length)) {
    changes.push(
      isRequired && flow === 'received'
        ? broken(`${path}(${name})`, 'is a new required parameter, which no caller passes')
        : added(`${path}(${name})`),
    );
  }

  const result = { path: `${path}()`, flow };
  const [guarded, guards] = [released, today].map(
    (signature) => checker.getTypePredicateOfSignature(signature)?.type,
  );
  if (guarded && guards) changes.push(...compare(guarded, guards, result));
  else if (flow === 'received' ? guarded : guards)
    changes.push(broken(path, guarded ? 'is no longer a type guard' : 'must now be a type guard'));
  if (flow === 'received' && canConstruct(released) && !canConstruct(today))
    changes.push(broken(path, 'can no longer be constructed'));
  return [...changes, ...compare(released.getReturnType(), today.getReturnType(), result)];
}

function parametersOf(checker: ts.TypeChecker, signature: ts.Signature): Parameter[] {
  return signature.parameters.map((symbol, index) => {
    const node = symbol.declarations?.find(ts.isParameter);
    const isRest = node?.dotDotDotToken !== undefined;
    return {
      name: symbol.name.startsWith('__') ? `argument ${index + 1}` : symbol.name,
      type: checker.getTypeOfSymbol(symbol),
      isRequired: !isRest && !node?.questionToken && !node?.initializer,
      isRest,
    };
  });
}

function canConstruct(signature: ts.Signature): boolean {
  const nodes = [signature.declaration, signature.getReturnType().getSymbol()?.valueDeclaration];
  const closed = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Abstract;
  const isFunction = signature.declaration && !ts.isConstructorDeclaration(signature.declaration);
  return isFunction || !nodes.some((node) => node && ts.getCombinedModifierFlags(node) & closed);
}
