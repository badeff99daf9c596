@echo off
rem Runs Ratebook, from an installed copy or from a checkout. Keep the script ratebook in step.
setlocal DisableDelayedExpansion
set "RATEBOOK_HOME=%~dp0"
rem A command lasts seconds, so a quick start is worth more than the best compiled code.
set "OPTIONS=-XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:+UseParallelGC -XX:MinSurvivorRatio=16 -XX:InitialSurvivorRatio=16 -Xss8m -Xlog:disable -Djava.awt.headless=true"
rem FreeMarker's scanner is one method, too large to be compiled without this.
set "OPTIONS=%OPTIONS% -XX:-DontCompileHugeMethods"

set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if not exist "%JAVA%" (
  echo ratebook: Java was not found. Install version 17 or later. 1>&2
  exit /b 1
)

if exist "%RATEBOOK_HOME%pom.xml" goto checkout
set "PROGRAM=%RATEBOOK_HOME%"
set "JAR=%PROGRAM%ratebook.jar"
if not exist "%JAR%" (
  echo ratebook: ratebook.jar is missing. Unpack the whole ZIP file, with Extract All. 1>&2
  exit /b 1
)
for %%F in ("%JAR%") do set "CACHE=%LOCALAPPDATA%\Ratebook\%%~zF"
goto built

:checkout
set "PROGRAM=%RATEBOOK_HOME%target\"
set "JAR=%PROGRAM%ratebook.jar"
set "CACHE=%PROGRAM%cache"
if not exist "%JAR%" goto build
rem The examples are packed into the jar for init alone, so editing one slows no other command.
set "SOURCES='src\main','templates'"
if "%~1"=="init" set "SOURCES=%SOURCES%,'inputs'"
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:RATEBOOK_HOME; $built = (Get-Item 'target\ratebook.jar').LastWriteTimeUtc; if (@(Get-Item 'pom.xml') + @(Get-ChildItem %SOURCES% -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 3 }"
if not "%ERRORLEVEL%"=="3" goto built

:build
where /q mvn
if errorlevel 1 (
  echo ratebook: Maven was not found. Install it, version 3.8 or later. 1>&2
  exit /b 1
)
echo Building Ratebook itself. The first time takes a minute. 1>&2
pushd "%RATEBOOK_HOME%"
if exist target\quick-classes rmdir /s /q target\quick-classes
if exist target\cache rmdir /s /q target\cache
call mvn --batch-mode --quiet -Dquick -Dno.zip -Dmaven.test.skip package 1>&2
if errorlevel 1 (
  popd
  echo ratebook: Ratebook could not be built; see Maven's messages above. 1>&2
  exit /b 1
)
rem Maven leaves a jar's date alone if its bytes come out the same.
powershell -NoProfile -NonInteractive -Command "(Get-Item 'target\ratebook.jar').LastWriteTime = Get-Date"
popd

:built
rem An archive serves one jar and one Java.
for %%F in ("%JAR%") do set "KEY=%%~zF-%%~tF"
for %%F in ("%JAVA%") do set "KEY=%KEY%-%%~zF-%%~tF"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "KEY=%KEY: =%"
set "PREPARED=%CACHE%\%KEY%"
set "COPY=%PREPARED%\program\ratebook.jar"
set "ARCHIVE=%PREPARED%\classes.jsa"
if exist "%ARCHIVE%" if exist "%COPY%" goto run
"%JAVA%" --dry-run -jar "%JAR%" >nul 2>&1
if errorlevel 1 (
  echo ratebook: this Java cannot run Ratebook, which needs Java 17 or later. Set JAVA_HOME to one. 1>&2
  exit /b 1
)

rem An archive of the classes that a build loads halves the start-up. It is made of a copy of the
rem jars, because Java leaves out those whose path holds a space. Each part is moved into place whole.
set "DRAFT=%PREPARED%\draft-%RANDOM%"
mkdir "%DRAFT%\program\lib" 2>nul
if not exist "%DRAFT%\program\lib" goto run
echo Preparing Ratebook to start quickly. This takes some seconds, once. 1>&2
rem A folder that is in use cannot be renamed, and so is left whole.
for /d %%D in ("%CACHE%\*") do if not "%%~nxD"=="%KEY%" ren "%%~D" outdated 2>nul && rmdir /s /q "%CACHE%\outdated"
copy /b "%JAR%" "%DRAFT%\program" >nul && copy /b "%PROGRAM%lib\*.jar" "%DRAFT%\program\lib" >nul
if errorlevel 1 goto tidy
if not exist "%PREPARED%\program" move "%DRAFT%\program" "%PREPARED%\program" >nul 2>&1
pushd "%RATEBOOK_HOME%"
"%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%DRAFT%\classes.jsa" -jar "%COPY%" build inputs\distribution-rate inputs\own-workbook inputs\standby-rider inputs\annual-update --out "%DRAFT%" >nul 2>&1
popd
if not exist "%DRAFT%\classes.jsa" type nul >"%DRAFT%\classes.jsa"
move /y "%DRAFT%\classes.jsa" "%ARCHIVE%" >nul 2>&1

:tidy
rmdir /s /q "%DRAFT%" 2>nul

:run
if exist "%ARCHIVE%" if exist "%COPY%" goto archived
"%JAVA%" %OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:archived
"%JAVA%" %OPTIONS% "-XX:SharedArchiveFile=%ARCHIVE%" -jar "%COPY%" %*
exit /b %ERRORLEVEL%
