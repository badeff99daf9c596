package org.ratebook.template;

import freemarker.core.DirectiveCallPlace;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.ratebook.document.Restriction;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.markdown.Embed;

/** The directives that mark a passage as privileged or as CEII. */
record RestrictedPassages(RedactionPolicy redaction) {
  private static final Pattern TAG_ENDS_ITS_LINE = Pattern.compile("<@[^>]*>[ \\t]*\\R");

  void defineIn(TemplateNames names) {
    for (Restriction restriction : Restriction.values()) {
      names.directive(restriction.key(), List.of(), call -> passage(call, restriction));
    }
  }

  /** A hidden passage is never run, so nothing in it can reach a heading, a note or a variable. */
  private void passage(DirectiveCall call, Restriction restriction)
      throws TemplateException, IOException {
    if (call.body() == null) {
      throw call.wrong(
          "encloses nothing", "End the passage with </@" + call.name() + ">, not with />.");
    }
    Writer out = call.run().getOut();
    boolean ownLines = standsOnItsOwnLines(call);
    String around = ownLines ? "\n\n" : "";
    String between = ownLines ? "\n\n" : " ";
    if (redaction.hides(restriction)) {
      out.write(around + words(call, "[" + restriction.inWords() + " withheld]") + around);
      return;
    }
    out.write(around + "**" + words(call, "[BEGIN " + restriction.label() + "]") + "**" + between);
    call.body().render(out);
    out.write(between + "**" + words(call, "[END " + restriction.label() + "]") + "**" + around);
  }

  private static String words(DirectiveCall call, String text) {
    return call.embeds().marker(new Embed.Words(text));
  }

  private static boolean standsOnItsOwnLines(DirectiveCall call) {
    DirectiveCallPlace at = call.run().getCurrentDirectiveCallPlace();
    String source =
        at.getTemplate()
            .getSource(at.getBeginColumn(), at.getBeginLine(), at.getEndColumn(), at.getEndLine());
    return TAG_ENDS_ITS_LINE.matcher(source).lookingAt();
  }
}
