@echo off
rem Starts Scrambler on Windows. In a checkout it builds once; after a change, run: mvn -Dquick -DskipTests package
setlocal
for %%I in ("%~dp0..") do set "ROOT=%%~fI"
set "INSTALLED=%ROOT%"
if not exist "%ROOT%\pom.xml" goto java
set "INSTALLED=%ROOT%\framework\distribution\target\home"
if exist "%ROOT%\framework\distribution\target\scrambler-*.zip" goto java
echo Building Scrambler; the first time, Maven downloads the libraries ... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%ROOT%\pom.xml" -pl framework/distribution -am package 1>&2
if errorlevel 1 exit /b 1

:java
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "HEAP=-XX:MaxRAMPercentage=90"
if defined SCRAMBLER_MEMORY set "HEAP=-Xmx%SCRAMBLER_MEMORY%"
"%JAVA%" %HEAP% -XX:+UseG1GC --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED ^
  -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,*Kernels::*,0.03" ^
  "-XX:CompileCommand=dontinline,*.qubits.kernels.*::*" -XX:Tier4InvocationThreshold=15000 ^
  -Dfile.encoding=UTF-8 -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED ^
  "-Dscrambler.home=%INSTALLED%" "-Dscrambler.configs=%ROOT%\configs" %SCRAMBLER_JAVA_OPTIONS% ^
  -cp "%INSTALLED%\lib\*" org.scrambler.cli.Main %*
exit /b %ERRORLEVEL%
