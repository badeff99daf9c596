/**
 * What a calculation starts from: a {@link org.ratebook.calc.model.WorksheetPlan} for each
 * worksheet, which holds its model and its inputs.
 *
 * <p>Most inputs are read beforehand, as tables. The rest depend on what the calculation asks for,
 * so the plan carries them as interfaces, which the packages under {@code source} implement:
 *
 * <ul>
 *   <li>{@code Form1Source}: the cells that inputs cite;
 *   <li>{@code InterestRates}: the rates of months that formulas decide;
 *   <li>{@code RowSource}: a table too large to hold, and {@code DerivedRows} if a model makes it;
 *   <li>{@code OwnWorkbook}: the company's workbook, which takes figures and gives others back.
 * </ul>
 */
@NullMarked
package org.ratebook.calc.model;

import org.jspecify.annotations.NullMarked;
