module.exports = {
  presets: ['module:@react-native/babel-preset'],
  plugins: ['@cachedprop/babel-plugin'],
};
