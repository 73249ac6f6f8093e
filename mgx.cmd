@echo off
rem Builds target\mgx.jar if it is stale, and runs it. With no command, that opens the window.
setlocal
set "MGX_ROOT=%~dp0"
set "jar=%MGX_ROOT%target\mgx.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo mgx: Java is missing. Install a JDK, version 17 or later. 1>&2
  exit /b 2
)

if not exist "%jar%" goto build
rem The command interpreter cannot compare the times of files.
powershell -NoProfile -Command "Set-Location -LiteralPath $env:MGX_ROOT; $built = (Get-Item target\mgx.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, assets, lessons -Recurse -File) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
  echo mgx: Maven is missing. Install it, so that the program can be built. 1>&2
  exit /b 2
)
echo mgx: Building target\mgx.jar, which takes about a minute. 1>&2
pushd "%MGX_ROOT%"
call mvn --batch-mode --quiet "-Dmaven.test.skip=true" package 1>&2
set "status=%errorlevel%"
popd
if not "%status%"=="0" exit /b %status%

:run
for %%c in (run steps analyze sweep export reproduce lessons diagnose kit --help --version -h -V) do if "%~1"=="%%c" goto command
"%java%" -XX:MaxRAMPercentage=50 -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput "-XX:CompilerDirectivesFile=%MGX_ROOT%src\package\compiler.json" -jar "%jar%" %*
exit /b %errorlevel%

:command
rem A command minds no pause. Java refuses a second choice of collector, so the user's own options come first.
set "collector=-XX:+UseParallelGC -Xmn48m"
if defined JAVA_TOOL_OPTIONS set "collector="
if defined JDK_JAVA_OPTIONS set "collector="
if defined _JAVA_OPTIONS set "collector="
"%java%" -XX:MaxRAMPercentage=50 %collector% -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,mgx.numerics.cycle.Split*::*" -jar "%jar%" %*
exit /b %errorlevel%
