import module from 'sorted-btree';

/** The package is CommonJS: Node hands over its whole exports object, and bundlers its default. */
export const BTree = ('default' in module ? module.default : module) as typeof module;
export type BTree<Key, Value> = module<Key, Value>;
