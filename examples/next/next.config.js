// This example lies inside another project, so Next.js must be told where its own root is.
export default { turbopack: { root: import.meta.dirname } };
