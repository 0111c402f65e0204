export * from '@icm-elements/core';
