export type ProductType = 'simple' | 'variation' | 'master' | 'bundle' | 'retailSet';
