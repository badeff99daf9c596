${company.name} has today posted the annual update of its transmission formula rate, and filed it for information with the ${commission.name}.

<#include "results.md">
