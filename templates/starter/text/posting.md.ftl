## Rates

<#include "results.md">

<@worksheet name="variance" references=false title="Principal Results"/>

${link("variance_analysis.pdf", exhibits.variance_analysis)} shows which inputs changed.

## Questions and Challenges

[To complete: how and by when interested parties may ask for information or challenge the update]
