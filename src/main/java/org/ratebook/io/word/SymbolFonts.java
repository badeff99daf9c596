package org.ratebook.io.word;

import java.util.Map;
import java.util.Optional;
import org.apache.poi.util.StringUtil;

/** The characters of fonts that put their own signs in the places of letters. */
final class SymbolFonts {
  /** Word moves such a font's codes into the range that Unicode leaves for private use. */
  private static final int PRIVATE = 0xf000;

  private static final int LAST_CODE = 0xff;
  private static final Map<Integer, String> WINGDINGS =
      Map.of(0x6f, "□", 0x71, "□", 0xa8, "□", 0x6e, "■", 0xa7, "▪", 0x9f, "•", 0xe0, "→");

  private SymbolFonts() {}

  static boolean isPictureFont(String font) {
    return font.equals("Symbol") || font.startsWith("Wingdings") || font.equals("Webdings");
  }

  /** What a code prints in a font, if that is known. */
  static Optional<String> of(String font, int code) {
    int low = code >= PRIVATE ? code - PRIVATE : code;
    String sign = Character.toString(code);
    if (low <= LAST_CODE && low != ' ' && isPictureFont(font)) {
      sign =
          switch (font) {
            case "Symbol" -> StringUtil.mapMsCodepointString(Character.toString(PRIVATE + low));
            case "Wingdings" -> WINGDINGS.getOrDefault(low, "");
            default -> "";
          };
      return Optional.of(sign).filter(known -> !known.isBlank() && isPublic(known));
    }
    return Optional.of(low == ' ' ? " " : sign).filter(SymbolFonts::isPublic);
  }

  private static boolean isPublic(String sign) {
    return Character.getType(sign.codePointAt(0)) != Character.PRIVATE_USE;
  }
}
