module.exports = {
  transform: { '\\.[jt]sx?$': '@cachedprop/swc/jest' },
};
