interface Copyable<Self> { copy(): Self }
interface Text extends Copyable<Text> { words: number }
interface Image extends Copyable<Image> { pixels: number }

interface Poster extends Text, Image {} //! TS2320
