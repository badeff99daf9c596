package org.ratebook.template.engine;

import static org.assertj.core.api.Assertions.assertThat;

import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.template.engine.SyntaxNode.NodeType;

class SyntaxTreeReaderTest {
  private static List<SyntaxNode> nodes(String text) throws IOException {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    return SyntaxTreeReader.read(new Template("a.md", text, configuration)).all();
  }

  @Test
  void freeMarkerIsTheVersionWhoseTreeWasReviewed() {
    assertThat(Configuration.getVersion())
        .as("Look for new kinds of node that Sandbox must refuse, and then change this version")
        .hasToString("2.3.35");
  }

  @Test
  void everyTypeOfNodeIsRecognized() throws IOException {
    String text =
        "<#macro m><#list 1..2><#items as i>x${(a.b['c'](.now) == d?map(e ->"
            + " e))}</#items></#list></#macro>";
    assertThat(nodes(text)).extracting(SyntaxNode::type).contains(NodeType.values());
  }

  @Test
  void everyWayOfDeclaringANameIsRecognized() throws IOException {
    String text =
        "<#import 'x' as a><#assign b = 1><#macro c d e...><#list d as f>x</#list></#macro>";
    assertThat(nodes(text))
        .flatExtracting(SyntaxNode::declared)
        .containsExactly("a", "b", "c", "d", "e", "f");
  }
}
