package org.ratebook.template.engine;

import freemarker.core.Environment;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Block;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;
import org.ratebook.template.markdown.Embed;
import org.ratebook.template.markdown.Embeds;

/** One use of a directive: its settings, what it encloses, and where it writes. */
public record DirectiveCall(
    String name,
    Map<?, ?> settings,
    @Nullable TemplateDirectiveBody body,
    Environment run,
    Embeds embeds,
    TemplateTracer tracer) {

  /** A comma that is not inside a figure's brackets. */
  private static final Pattern SEPARATOR = Pattern.compile(",(?![^\\[]*])");

  void allow(List<String> known) {
    settings.forEach(
        (key, value) -> {
          if (!known.contains((String) key)) {
            throw wrong(
                "has no setting \"" + key + "\"",
                known.isEmpty() ? "It takes none." : Spelling.hint((String) key, known));
          }
          if (value == null) {
            throw tracer.missInThisStep().orElse(needs((String) key, "a value"));
          }
        });
  }

  public Place place() {
    return tracer.here();
  }

  public Optional<String> text(String setting) {
    Object value = settings.get(setting);
    if (value == null || value instanceof SimpleScalar) {
      return Optional.ofNullable(value).map(Object::toString);
    }
    throw needs(setting, "text in quotes");
  }

  public String requiredText(String setting, String what) {
    return text(setting).orElseThrow(() -> needs(setting, what));
  }

  /** One of a few words. The first is the usual one. */
  public String choice(String setting, String... choices) {
    String chosen = text(setting).orElse(choices[0]);
    if (!List.of(choices).contains(chosen)) {
      throw wrong(
          "cannot have " + setting + "=\"" + chosen + "\"",
          Spelling.hint(chosen, List.of(choices)));
    }
    return chosen;
  }

  public boolean flag(String setting, boolean usual) {
    Object value = settings.get(setting);
    if (value == null || value instanceof TemplateBooleanModel) {
      return value == null ? usual : value.equals(TemplateBooleanModel.TRUE);
    }
    throw needs(setting, "true or false, without quotes");
  }

  public int count(String setting, int usual) {
    Object value = settings.get(setting);
    if (value == null) {
      return usual;
    }
    if (value instanceof SimpleNumber number && number.toString().matches("[1-9]\\d{0,2}")) {
      return number.getAsNumber().intValue();
    }
    throw needs(setting, "a whole number from 1 to 999, without quotes");
  }

  /** Written as "a, b" or, where an item holds a comma, as ["a", "b"]. Empty if not given. */
  public List<String> list(String setting) throws TemplateModelException {
    if (!(settings.get(setting) instanceof TemplateSequenceModel sequence)) {
      return text(setting).stream()
          .flatMap(SEPARATOR::splitAsStream)
          .map(String::strip)
          .filter(item -> !item.isEmpty())
          .toList();
    }
    List<String> items = new ArrayList<>();
    for (int i = 0; i < sequence.size(); i++) {
      if (!(sequence.get(i) instanceof SimpleScalar item)) {
        throw needs(setting, "text in quotes");
      }
      items.add(item.getAsString());
    }
    return items;
  }

  /** One label for each line, or none. */
  public List<String> labels(int lines) throws TemplateModelException {
    List<String> labels = list("labels");
    if (!labels.isEmpty() && labels.size() != lines) {
      throw wrong(
          "needs a label for each line, and has " + labels.size() + " for " + lines,
          "If a label holds a comma, write labels=[\"One, two\", \"Three\"].");
    }
    return labels;
  }

  public void write(List<Block> blocks) throws IOException {
    write(new Embed.Blocks(blocks));
  }

  /** Writes something that encloses nothing. */
  public void write(Embed embed) throws IOException {
    if (body != null) {
      throw wrong("cannot enclose text", "End its tag with />, and delete </@" + name + ">.");
    }
    run.getOut().write(embeds.marker(embed));
  }

  /** Writes what the directive encloses, to be handed to {@code wrap} once it has been read. */
  public void enclose(UnaryOperator<List<Block>> wrap) throws TemplateException, IOException {
    Writer out = run.getOut();
    out.write(embeds.marker(new Embed.Open(wrap)));
    try {
      if (body != null) {
        body.render(out);
      }
    } finally {
      out.write(embeds.marker(new Embed.Close()));
    }
  }

  public ProblemException needs(String setting, String what) {
    return wrong("needs " + what + " after " + setting + "=", "Change or add that setting.");
  }

  public ProblemException wrong(String how, String hint) {
    return new ProblemException(place(), "<@" + name + "> " + how, hint);
  }
}
