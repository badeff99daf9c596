package org.ratebook.source.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.model.Model;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** The filing's own models and the standard ones, each read once. */
public final class Models {
  private final Sources sources;
  private final Map<String, Model> read = new HashMap<>();

  public Models(Sources sources) {
    this.sources = sources;
  }

  public static String nameOf(String written) {
    return written.replaceFirst("\\.yaml$", "");
  }

  public Model namedBy(Node node) {
    return read.computeIfAbsent(
        nameOf(node.text()), name -> ModelReader.read(file(name, node.place())));
  }

  private SourceFile file(String name, Place asked) {
    return sources.find("model/" + name + ".yaml", asked).orElseThrow(() -> unknown(name, asked));
  }

  private ProblemException unknown(String name, Place asked) {
    List<String> known =
        sources.list("model").stream()
            .map(file -> file.replaceAll("^model/|\\.yaml$", ""))
            .toList();
    return new ProblemException(
        asked,
        "there is no model \""
            + name
            + "\", in the filing's model folder or among the standard ones",
        Spelling.hint(name, known));
  }
}
